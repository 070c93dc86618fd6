EXPLAIN SELECT stars, remark FROM reviews WHERE cook = 'mabel';
