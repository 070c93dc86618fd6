-- This lets in 0 stars, and even -3. Check both ends of the range.
CREATE TABLE ratings (id INT AUTO_INCREMENT PRIMARY KEY, stars TINYINT NOT NULL CHECK (stars <= 5), signed VARCHAR(40) NOT NULL DEFAULT 'Anonymous');
