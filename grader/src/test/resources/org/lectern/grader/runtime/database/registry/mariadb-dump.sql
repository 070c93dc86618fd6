/*M!999999\- enable the sandbox mode */ 
-- MariaDB dump 10.19  Distrib 10.11.19-MariaDB, for debian-linux-gnu (x86_64)
--
-- Host: localhost    Database: harbour
-- ------------------------------------------------------
-- Server version	10.11.19-MariaDB-0+deb12u1

/*!40101 SET @OLD_CHARACTER_SET_CLIENT=@@CHARACTER_SET_CLIENT */;
/*!40101 SET @OLD_CHARACTER_SET_RESULTS=@@CHARACTER_SET_RESULTS */;
/*!40101 SET @OLD_COLLATION_CONNECTION=@@COLLATION_CONNECTION */;
/*!40101 SET NAMES utf8mb4 */;
/*!40103 SET @OLD_TIME_ZONE=@@TIME_ZONE */;
/*!40103 SET TIME_ZONE='+00:00' */;
/*!40014 SET @OLD_UNIQUE_CHECKS=@@UNIQUE_CHECKS, UNIQUE_CHECKS=0 */;
/*!40014 SET @OLD_FOREIGN_KEY_CHECKS=@@FOREIGN_KEY_CHECKS, FOREIGN_KEY_CHECKS=0 */;
/*!40101 SET @OLD_SQL_MODE=@@SQL_MODE, SQL_MODE='NO_AUTO_VALUE_ON_ZERO' */;
/*!40111 SET @OLD_SQL_NOTES=@@SQL_NOTES, SQL_NOTES=0 */;

--
-- Table structure for table `buoy`
--

DROP TABLE IF EXISTS `buoy`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `buoy` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `name` varchar(20) CHARACTER SET cp1251 COLLATE cp1251_general_ci DEFAULT NULL,
  `spot` point NOT NULL,
  `flag` blob DEFAULT NULL,
  `lit` bit(1) DEFAULT NULL,
  `secret` int(11) INVISIBLE DEFAULT 3,
  PRIMARY KEY (`id`),
  SPATIAL KEY `spot` (`spot`),
  KEY `name` (`name`(5)) USING BTREE COMMENT 'c' IGNORED
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_ci STATS_SAMPLE_PAGES=4 ROW_FORMAT=COMPRESSED KEY_BLOCK_SIZE=8;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `buoy`
--

LOCK TABLES `buoy` WRITE;
/*!40000 ALTER TABLE `buoy` DISABLE KEYS */;
INSERT INTO `buoy` (`id`, `name`, `spot`, `flag`, `lit`, `secret`) VALUES (1,'ÐœÐ¸Ñ€','\0\0\0\0\0\0\0\0\0\0\0\0\0ø?\0\0\0\0\0\0\0@','ÿ\0\'\\\n\rþ$','',9);
/*!40000 ALTER TABLE `buoy` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Temporary table structure for view `chart`
--

DROP TABLE IF EXISTS `chart`;
/*!50001 DROP VIEW IF EXISTS `chart`*/;
SET @saved_cs_client     = @@character_set_client;
SET character_set_client = utf8mb4;
/*!50001 CREATE VIEW `chart` AS SELECT
 NULL AS `name`,
 NULL AS `height` */;
SET character_set_client = @saved_cs_client;

--
-- Temporary table structure for view `peak`
--

DROP TABLE IF EXISTS `peak`;
/*!50001 DROP VIEW IF EXISTS `peak`*/;
SET @saved_cs_client     = @@character_set_client;
SET character_set_client = utf8mb4;
/*!50001 CREATE VIEW `peak` AS SELECT
 NULL AS `buoy_id`,
 NULL AS `height` */;
SET character_set_client = @saved_cs_client;

--
-- Table structure for table `tide`
--

DROP TABLE IF EXISTS `tide`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `tide` (
  `buoy_id` int(11) NOT NULL,
  `day` date NOT NULL,
  `height` decimal(3,1) DEFAULT NULL,
  PRIMARY KEY (`buoy_id`,`day`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_ci
 PARTITION BY RANGE (year(`day`))
SUBPARTITION BY HASH (`buoy_id`)
SUBPARTITIONS 2
(PARTITION `p0` VALUES LESS THAN (2020) COMMENT = 'old' ENGINE = InnoDB,
 PARTITION `p1` VALUES LESS THAN MAXVALUE ENGINE = InnoDB);
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `tide`
--

LOCK TABLES `tide` WRITE;
/*!40000 ALTER TABLE `tide` DISABLE KEYS */;
INSERT INTO `tide` VALUES
(1,'2019-05-01',2.5),
(1,'2024-05-01',3.5);
/*!40000 ALTER TABLE `tide` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Final view structure for view `chart`
--

/*!50001 DROP VIEW IF EXISTS `chart`*/;
/*!50001 SET @saved_cs_client          = @@character_set_client */;
/*!50001 SET @saved_cs_results         = @@character_set_results */;
/*!50001 SET @saved_col_connection     = @@collation_connection */;
/*!50001 SET character_set_client      = utf8mb4 */;
/*!50001 SET character_set_results     = utf8mb4 */;
/*!50001 SET collation_connection      = utf8mb4_general_ci */;
/*!50001 CREATE ALGORITHM=MERGE */
/*!50013 DEFINER=`root`@`localhost` SQL SECURITY DEFINER */
/*!50001 VIEW `chart` AS select `b`.`name` AS `name`,`p`.`height` AS `height` from (`buoy` `b` left join `peak` `p` on(`p`.`buoy_id` = `b`.`id`)) where exists(select 1 from `tide` limit 1) */;
/*!50001 SET character_set_client      = @saved_cs_client */;
/*!50001 SET character_set_results     = @saved_cs_results */;
/*!50001 SET collation_connection      = @saved_col_connection */;

--
-- Final view structure for view `peak`
--

/*!50001 DROP VIEW IF EXISTS `peak`*/;
/*!50001 SET @saved_cs_client          = @@character_set_client */;
/*!50001 SET @saved_cs_results         = @@character_set_results */;
/*!50001 SET @saved_col_connection     = @@collation_connection */;
/*!50001 SET character_set_client      = utf8mb4 */;
/*!50001 SET character_set_results     = utf8mb4 */;
/*!50001 SET collation_connection      = utf8mb4_general_ci */;
/*!50001 CREATE ALGORITHM=UNDEFINED */
/*!50013 DEFINER=`root`@`localhost` SQL SECURITY DEFINER */
/*!50001 VIEW `peak` AS select `tide`.`buoy_id` AS `buoy_id`,max(`tide`.`height`) AS `height` from `tide` group by `tide`.`buoy_id` */;
/*!50001 SET character_set_client      = @saved_cs_client */;
/*!50001 SET character_set_results     = @saved_cs_results */;
/*!50001 SET collation_connection      = @saved_col_connection */;
/*!40103 SET TIME_ZONE=@OLD_TIME_ZONE */;

/*!40101 SET SQL_MODE=@OLD_SQL_MODE */;
/*!40014 SET FOREIGN_KEY_CHECKS=@OLD_FOREIGN_KEY_CHECKS */;
/*!40014 SET UNIQUE_CHECKS=@OLD_UNIQUE_CHECKS */;
/*!40101 SET CHARACTER_SET_CLIENT=@OLD_CHARACTER_SET_CLIENT */;
/*!40101 SET CHARACTER_SET_RESULTS=@OLD_CHARACTER_SET_RESULTS */;
/*!40101 SET COLLATION_CONNECTION=@OLD_COLLATION_CONNECTION */;
/*!40111 SET SQL_NOTES=@OLD_SQL_NOTES */;

-- Dump completed
