SELECT a.name AS one, b.name AS other
FROM members AS a, members AS b
WHERE b.name > a.name
  AND a.id IN (SELECT followed_id FROM follows WHERE follower_id = b.id)
  AND b.id IN (SELECT followed_id FROM follows WHERE follower_id = a.id);
