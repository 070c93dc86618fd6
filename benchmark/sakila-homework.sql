-- Exercises on the Sakila sample database, for `benchmark/run sakila=FOLDER`.
-- Each has its solution, and then answers that are right or wrong.

-- exercise long-films
SELECT title, length FROM film WHERE rating = 'PG' AND length > 150 ORDER BY title;
-- right
SELECT f.title, f.length FROM film f WHERE f.length >= 151 AND f.rating IN ('PG') ORDER BY 1;
-- wrong
SELECT title, length FROM film WHERE rating = 'PG' AND length >= 150 ORDER BY title;

-- exercise customer-countries
SELECT cu.customer_id, co.country FROM customer cu JOIN address a ON a.address_id = cu.address_id
JOIN city ci ON ci.city_id = a.city_id JOIN country co ON co.country_id = ci.country_id WHERE cu.active = 1;
-- right
SELECT customer_id, country FROM country JOIN city USING (country_id) JOIN address USING (city_id)
JOIN customer USING (address_id) WHERE active = 1;
-- wrong
SELECT customer_id, country FROM country JOIN city USING (country_id) JOIN address USING (city_id)
JOIN customer USING (address_id);

-- exercise horror-customers
SELECT DISTINCT r.customer_id FROM rental r JOIN inventory i USING (inventory_id) JOIN film_category fc USING (film_id)
JOIN category c USING (category_id) WHERE c.name = 'Horror';
-- right
SELECT customer_id FROM customer WHERE customer_id IN (SELECT customer_id FROM rental WHERE inventory_id IN
(SELECT inventory_id FROM inventory WHERE film_id IN (SELECT film_id FROM film_category WHERE category_id IN
(SELECT category_id FROM category WHERE name = 'Horror'))));
-- right
SELECT cu.customer_id FROM customer cu WHERE EXISTS (SELECT 1 FROM category c, film_category fc, inventory i, rental r
WHERE c.name = 'Horror' AND fc.category_id = c.category_id AND i.film_id = fc.film_id
AND r.inventory_id = i.inventory_id AND r.customer_id = cu.customer_id);
-- wrong
SELECT r.customer_id FROM rental r JOIN inventory i USING (inventory_id) JOIN film_category fc USING (film_id)
JOIN category c USING (category_id) WHERE c.name = 'Horror';

-- exercise category-sales
SELECT c.name, SUM(p.amount) FROM payment p JOIN rental r USING (rental_id) JOIN inventory i USING (inventory_id)
JOIN film_category fc USING (film_id) JOIN category c USING (category_id) GROUP BY c.name;
-- right
SELECT category, total_sales FROM sales_by_film_category;
-- wrong
SELECT c.name, SUM(DISTINCT p.amount) FROM payment p JOIN rental r USING (rental_id) JOIN inventory i USING (inventory_id)
JOIN film_category fc USING (film_id) JOIN category c USING (category_id) GROUP BY c.name;

-- exercise customer-totals
SELECT customer_id, SUM(amount) AS total FROM payment GROUP BY customer_id HAVING SUM(amount) > 150;
-- right
SELECT * FROM (SELECT c.customer_id, (SELECT SUM(amount) FROM payment p WHERE p.customer_id = c.customer_id) AS total
FROM customer c) t WHERE total > 150;
-- wrong
SELECT customer_id, AVG(amount) FROM payment GROUP BY customer_id HAVING SUM(amount) > 150;

-- exercise busy-actors
SELECT actor_id, COUNT(*) FROM film_actor GROUP BY actor_id HAVING COUNT(*) >= 30;
-- right
SELECT a.actor_id, COUNT(fa.film_id) AS films FROM actor a LEFT JOIN film_actor fa ON fa.actor_id = a.actor_id
GROUP BY a.actor_id HAVING films > 29;
-- wrong
SELECT actor_id, COUNT(*) FROM film_actor GROUP BY actor_id HAVING COUNT(*) > 30;

-- exercise films-not-in-stock
SELECT f.film_id FROM film f LEFT JOIN inventory i ON i.film_id = f.film_id WHERE i.inventory_id IS NULL;
-- right
SELECT film_id FROM film WHERE film_id NOT IN (SELECT film_id FROM inventory);
-- right
SELECT film_id FROM film f WHERE NOT EXISTS (SELECT * FROM inventory i WHERE i.film_id = f.film_id);
-- wrong
SELECT f.film_id FROM film f JOIN inventory i ON i.film_id = f.film_id WHERE i.inventory_id IS NULL;

-- exercise rentals-of-each-film
SELECT f.film_id, COUNT(r.rental_id) FROM film f LEFT JOIN inventory i USING (film_id)
LEFT JOIN rental r USING (inventory_id) GROUP BY f.film_id;
-- right
SELECT f.film_id, (SELECT COUNT(*) FROM rental WHERE inventory_id IN
(SELECT inventory_id FROM inventory WHERE film_id = f.film_id)) FROM film f;
-- wrong
SELECT f.film_id, COUNT(*) FROM film f LEFT JOIN inventory i USING (film_id)
LEFT JOIN rental r USING (inventory_id) GROUP BY f.film_id;

-- exercise latest-rentals
SELECT rental_id FROM rental r WHERE rental_date = (SELECT MAX(rental_date) FROM rental WHERE customer_id = r.customer_id);
-- right
SELECT rental_id FROM rental WHERE (customer_id, rental_date) IN (SELECT customer_id, MAX(rental_date) FROM rental GROUP BY customer_id);
-- right
SELECT rental_id FROM (SELECT rental_id, RANK() OVER (PARTITION BY customer_id ORDER BY rental_date DESC) AS place FROM rental) t
WHERE place = 1;
-- wrong
SELECT rental_id FROM rental WHERE rental_date IN (SELECT MAX(rental_date) FROM rental GROUP BY customer_id);

-- exercise above-own-average
SELECT payment_id, amount FROM payment p WHERE amount > (SELECT AVG(amount) FROM payment WHERE customer_id = p.customer_id);
-- right
WITH usual AS (SELECT customer_id, AVG(amount) AS amount FROM payment GROUP BY customer_id)
SELECT p.payment_id, p.amount FROM usual JOIN payment p USING (customer_id) WHERE p.amount > usual.amount;
-- wrong
SELECT payment_id, amount FROM payment WHERE amount > (SELECT AVG(amount) FROM payment);

-- exercise monthly-sales
SELECT YEAR(payment_date), MONTH(payment_date), SUM(amount) FROM payment GROUP BY 1, 2 ORDER BY 1, 2;
-- right
SELECT EXTRACT(YEAR FROM payment_date) AS y, EXTRACT(MONTH FROM payment_date) AS m, SUM(amount) FROM payment GROUP BY y, m ORDER BY y, m;
-- wrong
SELECT YEAR(payment_date), MONTH(payment_date), SUM(amount) FROM payment GROUP BY 1, 2 ORDER BY 2, 1;

-- exercise running-totals
SELECT payment_id, SUM(amount) OVER (PARTITION BY customer_id ORDER BY payment_id) FROM payment;
-- right
SELECT payment_id, SUM(amount) OVER (PARTITION BY customer_id ORDER BY payment_id ROWS UNBOUNDED PRECEDING) FROM payment
ORDER BY payment_date;
-- wrong
SELECT payment_id, SUM(amount) OVER (PARTITION BY customer_id) FROM payment;

-- exercise actor-pairs
SELECT a.actor_id, b.actor_id, COUNT(*) FROM film_actor a JOIN film_actor b ON b.film_id = a.film_id AND a.actor_id < b.actor_id
GROUP BY a.actor_id, b.actor_id HAVING COUNT(*) > 1;
-- right
SELECT a.actor_id, b.actor_id, COUNT(*) AS films FROM film_actor b, film_actor a
WHERE a.film_id = b.film_id AND b.actor_id > a.actor_id GROUP BY 1, 2 HAVING films >= 2;
-- wrong
SELECT a.actor_id, b.actor_id, COUNT(*) FROM film_actor a JOIN film_actor b ON b.film_id = a.film_id AND a.actor_id <> b.actor_id
GROUP BY a.actor_id, b.actor_id HAVING COUNT(*) > 1;

-- exercise late-returns
SELECT r.rental_id, f.title FROM rental r JOIN inventory i USING (inventory_id) JOIN film f USING (film_id)
WHERE DATEDIFF(r.return_date, r.rental_date) > f.rental_duration;
-- right
SELECT rental_id, title FROM film f, inventory i, rental r WHERE f.film_id = i.film_id AND i.inventory_id = r.inventory_id
AND f.rental_duration < DATEDIFF(return_date, rental_date);
-- wrong
SELECT r.rental_id, f.title FROM rental r JOIN inventory i USING (inventory_id) JOIN film f USING (film_id)
WHERE DATEDIFF(r.return_date, r.rental_date) >= f.rental_duration;

-- exercise all-first-names
SELECT first_name FROM actor UNION SELECT first_name FROM customer;
-- right
SELECT DISTINCT first_name FROM (SELECT first_name FROM actor UNION ALL SELECT first_name FROM customer) t;
-- wrong
SELECT first_name FROM actor UNION ALL SELECT first_name FROM customer;

-- exercise store-view
CREATE VIEW store_rentals AS SELECT i.store_id, COUNT(*) AS rentals FROM rental r JOIN inventory i USING (inventory_id) GROUP BY i.store_id;
-- right
CREATE VIEW store_rentals (store_id, rentals) AS SELECT store_id, COUNT(rental_id) FROM inventory JOIN rental USING (inventory_id) GROUP BY store_id;
-- wrong
CREATE VIEW store_rentals AS SELECT store_id, COUNT(*) AS rentals FROM rental JOIN staff USING (staff_id) GROUP BY store_id;

-- exercise longer-loans
UPDATE film SET rental_duration = rental_duration + 1 WHERE film_id IN
(SELECT film_id FROM film_category JOIN category USING (category_id) WHERE name = 'Children');
-- right
UPDATE film f SET rental_duration = 1 + rental_duration WHERE EXISTS
(SELECT 1 FROM category c JOIN film_category fc USING (category_id) WHERE c.name = 'Children' AND fc.film_id = f.film_id);
-- wrong
UPDATE film SET rental_duration = rental_duration + 1;

-- exercise free-payments
DELETE FROM payment WHERE amount = 0;
-- right
DELETE p FROM payment p WHERE p.amount = 0.00;
-- wrong
DELETE FROM payment WHERE amount < 1;

-- exercise new-actor
INSERT INTO actor (first_name, last_name) VALUES ('ADA', 'QUILL');
-- right
INSERT INTO actor SET last_name = 'QUILL', first_name = 'ADA';
-- wrong
INSERT INTO actor (last_name, first_name) VALUES ('ADA', 'QUILL');

-- exercise reviews
CREATE TABLE review (review_id INT AUTO_INCREMENT PRIMARY KEY, film_id SMALLINT UNSIGNED NOT NULL, stars TINYINT NOT NULL,
FOREIGN KEY (film_id) REFERENCES film (film_id));
-- right
CREATE TABLE review (review_id INT NOT NULL AUTO_INCREMENT, film_id SMALLINT UNSIGNED NOT NULL, stars TINYINT NOT NULL,
PRIMARY KEY (review_id), CONSTRAINT reviewed FOREIGN KEY (film_id) REFERENCES film (film_id));
-- wrong
CREATE TABLE review (review_id INT AUTO_INCREMENT PRIMARY KEY, film_id SMALLINT UNSIGNED NOT NULL, stars TINYINT NOT NULL);
