UPDATE posts p LEFT JOIN (SELECT post_id, COUNT(*) AS n FROM likes GROUP BY post_id) l ON l.post_id = p.id
SET p.like_count = COALESCE(l.n, 0);
