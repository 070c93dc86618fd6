CREATE TRIGGER lower_it BEFORE INSERT ON members FOR EACH ROW SET NEW.email = LCASE(NEW.email);
CREATE TRIGGER trim_it BEFORE INSERT ON members FOR EACH ROW SET NEW.email = LTRIM(RTRIM(NEW.email));

INSERT INTO members (name, email) VALUES ('Eva Novak', ' Eva@Example.com ');
SELECT * FROM members;
