CREATE TABLE `chairs` (`number` TINYINT(3) UNSIGNED, `room` ENUM("front", "back", "attic"), `booked_until` DATETIME NULL);
