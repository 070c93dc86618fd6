-- Create your trigger here.

INSERT INTO members (name, email) VALUES ('Eva Novak', ' Eva@Example.com ');
SELECT * FROM members;
