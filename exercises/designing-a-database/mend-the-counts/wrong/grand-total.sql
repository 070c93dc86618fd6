-- Every post gets the total for the whole forum. The subquery needs a WHERE that ties it to this post.
UPDATE posts SET like_count = (SELECT COUNT(*) FROM likes);
