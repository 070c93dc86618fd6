SELECT * FROM posts;
SELECT * FROM likes;
