-- MySQL dump 10.13  Distrib 8.4.2, for Linux (x86_64)
--
-- Host: localhost    Database: harbour
-- ------------------------------------------------------
-- Server version	8.4.2

/*!40101 SET @OLD_CHARACTER_SET_CLIENT=@@CHARACTER_SET_CLIENT */;
/*!40101 SET @OLD_CHARACTER_SET_RESULTS=@@CHARACTER_SET_RESULTS */;
/*!40101 SET @OLD_COLLATION_CONNECTION=@@COLLATION_CONNECTION */;
/*!50503 SET NAMES utf8mb4 */;
/*!40103 SET @OLD_TIME_ZONE=@@TIME_ZONE */;
/*!40103 SET TIME_ZONE='+00:00' */;
/*!40014 SET @OLD_UNIQUE_CHECKS=@@UNIQUE_CHECKS, UNIQUE_CHECKS=0 */;
/*!40014 SET @OLD_FOREIGN_KEY_CHECKS=@@FOREIGN_KEY_CHECKS, FOREIGN_KEY_CHECKS=0 */;
/*!40101 SET @OLD_SQL_MODE=@@SQL_MODE, SQL_MODE='NO_AUTO_VALUE_ON_ZERO' */;
/*!40111 SET @OLD_SQL_NOTES=@@SQL_NOTES, SQL_NOTES=0 */;

--
-- Current Database: `harbour`
--

CREATE DATABASE /*!32312 IF NOT EXISTS*/ `harbour` /*!40100 DEFAULT CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci */ /*!80016 DEFAULT ENCRYPTION='N' */;

USE `harbour`;

--
-- Table structure for table `buoy`
--

DROP TABLE IF EXISTS `buoy`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `buoy` (
  `id` int NOT NULL AUTO_INCREMENT,
  `name` varchar(20) CHARACTER SET cp1251 COLLATE cp1251_general_ci DEFAULT NULL,
  `spot` point NOT NULL,
  `flag` blob,
  `lit` bit(1) DEFAULT NULL,
  `secret` int DEFAULT '3' /*!80023 INVISIBLE */,
  PRIMARY KEY (`id`),
  SPATIAL KEY `spot` (`spot`),
  KEY `name` (`name`(5)) USING BTREE COMMENT 'c' /*!80000 INVISIBLE */
) ENGINE=InnoDB AUTO_INCREMENT=2 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_ci STATS_SAMPLE_PAGES=4 ROW_FORMAT=COMPRESSED KEY_BLOCK_SIZE=8;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `buoy`
--

LOCK TABLES `buoy` WRITE;
/*!40000 ALTER TABLE `buoy` DISABLE KEYS */;
INSERT INTO `buoy` (`id`, `name`, `spot`, `flag`, `lit`, `secret`) VALUES (1,'ÐœÐ¸Ñ€',_binary '\0\0\0\0\0\0\0\0\0\0\0\0\0ø?\0\0\0\0\0\0\0@',_binary 'ÿ\0\'\\\n\rþ$',_binary '',9);
/*!40000 ALTER TABLE `buoy` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Temporary view structure for view `chart`
--

DROP TABLE IF EXISTS `chart`;
/*!50001 DROP VIEW IF EXISTS `chart`*/;
SET @saved_cs_client     = @@character_set_client;
/*!50503 SET character_set_client = utf8mb4 */;
/*!50001 CREATE VIEW `chart` AS SELECT 
 1 AS `name`,
 1 AS `height`*/;
SET character_set_client = @saved_cs_client;

--
-- Temporary view structure for view `peak`
--

DROP TABLE IF EXISTS `peak`;
/*!50001 DROP VIEW IF EXISTS `peak`*/;
SET @saved_cs_client     = @@character_set_client;
/*!50503 SET character_set_client = utf8mb4 */;
/*!50001 CREATE VIEW `peak` AS SELECT 
 1 AS `buoy_id`,
 1 AS `height`*/;
SET character_set_client = @saved_cs_client;

--
-- Table structure for table `tide`
--

DROP TABLE IF EXISTS `tide`;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `tide` (
  `buoy_id` int NOT NULL,
  `day` date NOT NULL,
  `height` decimal(3,1) DEFAULT NULL,
  PRIMARY KEY (`buoy_id`,`day`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_ci
/*!50100 PARTITION BY RANGE (year(`day`))
SUBPARTITION BY HASH (`buoy_id`)
SUBPARTITIONS 2
(PARTITION p0 VALUES LESS THAN (2020) COMMENT = 'old' ENGINE = InnoDB,
 PARTITION p1 VALUES LESS THAN MAXVALUE ENGINE = InnoDB) */;
/*!40101 SET character_set_client = @saved_cs_client */;

--
-- Dumping data for table `tide`
--

LOCK TABLES `tide` WRITE;
/*!40000 ALTER TABLE `tide` DISABLE KEYS */;
INSERT INTO `tide` VALUES (1,'2019-05-01',2.5),(1,'2024-05-01',3.5);
/*!40000 ALTER TABLE `tide` ENABLE KEYS */;
UNLOCK TABLES;

--
-- Current Database: `harbour`
--

USE `harbour`;

--
-- Final view structure for view `chart`
--

/*!50001 DROP VIEW IF EXISTS `chart`*/;
/*!50001 SET @saved_cs_client          = @@character_set_client */;
/*!50001 SET @saved_cs_results         = @@character_set_results */;
/*!50001 SET @saved_col_connection     = @@collation_connection */;
/*!50001 SET character_set_client      = utf8mb4 */;
/*!50001 SET character_set_results     = utf8mb4 */;
/*!50001 SET collation_connection      = utf8mb4_0900_ai_ci */;
/*!50001 CREATE ALGORITHM=MERGE */
/*!50013 DEFINER=`root`@`localhost` SQL SECURITY DEFINER */
/*!50001 VIEW `chart` AS select `b`.`name` AS `name`,`p`.`height` AS `height` from (`buoy` `b` left join `peak` `p` on((`p`.`buoy_id` = `b`.`id`))) where exists(select 1 from `tide`) */;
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
/*!50001 SET collation_connection      = utf8mb4_0900_ai_ci */;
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
