-- An ordinary index knows only how each remark starts. MATCH needs a FULLTEXT one.
CREATE INDEX remark_words ON reviews (remark(100));
