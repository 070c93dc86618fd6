SELECT cook, remark FROM reviews WHERE MATCH(remark) AGAINST('burnt dry');
