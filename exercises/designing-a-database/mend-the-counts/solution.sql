UPDATE posts
SET like_count = (SELECT COUNT(*) FROM likes WHERE likes.post_id = posts.id);
