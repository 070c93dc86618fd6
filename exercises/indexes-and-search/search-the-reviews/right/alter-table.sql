ALTER TABLE reviews ADD FULLTEXT (remark);
