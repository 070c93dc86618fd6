SELECT a.name AS one, b.name AS other
FROM follows AS there
JOIN follows AS back ON back.follower_id = there.followed_id AND back.followed_id = there.follower_id
JOIN members AS a ON a.id = there.follower_id
JOIN members AS b ON b.id = there.followed_id
WHERE a.name < b.name;
