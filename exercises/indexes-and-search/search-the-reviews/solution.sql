CREATE FULLTEXT INDEX remark_words ON reviews (remark);
