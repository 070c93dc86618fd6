-- A plain TINYINT runs from -128 to 127. One more word moves it to 0 to 255.
CREATE TABLE chairs (number TINYINT, room ENUM('front', 'back', 'attic'), booked_until DATETIME);
