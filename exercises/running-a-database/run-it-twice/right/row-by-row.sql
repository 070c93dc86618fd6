DROP TABLE IF EXISTS `postage`;
CREATE TABLE `postage` (`zone` varchar(20) NOT NULL, `price` decimal(4,2) NOT NULL, PRIMARY KEY (`zone`)) ENGINE=InnoDB;
INSERT INTO `postage` VALUES ('abroad', 7.50);
INSERT INTO `postage` VALUES ('home', 2.80);
