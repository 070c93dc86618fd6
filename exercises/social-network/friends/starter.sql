SELECT follower_id, followed_id FROM follows;
