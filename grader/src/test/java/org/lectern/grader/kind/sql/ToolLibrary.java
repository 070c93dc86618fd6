package org.lectern.grader.kind.sql;

import java.util.List;
import org.lectern.grader.kind.Judge;

/** A sample database with long chains of tables, a circle of keys, a view and triggers. */
final class ToolLibrary {
  static final String SCHEMA =
      """
      CREATE TABLE towns (town_id INT PRIMARY KEY, town VARCHAR(30) NOT NULL);
      CREATE TABLE sheds (
        shed_id TINYINT UNSIGNED PRIMARY KEY, town_id INT NOT NULL, keeper_id INT NOT NULL UNIQUE,
        FOREIGN KEY (town_id) REFERENCES towns (town_id));
      CREATE TABLE members (
        member_id INT PRIMARY KEY, shed_id TINYINT UNSIGNED NOT NULL, name VARCHAR(30) NOT NULL,
        pin CHAR(8), photo BLOB, paid BOOLEAN NOT NULL,
        seen TIMESTAMP NOT NULL DEFAULT CURRENT_TIMESTAMP ON UPDATE CURRENT_TIMESTAMP,
        FOREIGN KEY (shed_id) REFERENCES sheds (shed_id));
      ALTER TABLE sheds ADD FOREIGN KEY (keeper_id) REFERENCES members (member_id);
      CREATE TABLE trades (trade_id INT PRIMARY KEY, trade VARCHAR(30) NOT NULL);
      CREATE TABLE models (
        model_id INT PRIMARY KEY, title VARCHAR(40) NOT NULL, days TINYINT NOT NULL, made YEAR,
        power SET('mains', 'battery', 'hand'));
      CREATE TABLE model_words (model_id INT PRIMARY KEY, title VARCHAR(40) NOT NULL);
      CREATE TABLE uses (
        model_id INT, trade_id INT, PRIMARY KEY (model_id, trade_id),
        FOREIGN KEY (model_id) REFERENCES models (model_id),
        FOREIGN KEY (trade_id) REFERENCES trades (trade_id));
      CREATE TABLE tools (
        tool_id INT PRIMARY KEY, model_id INT NOT NULL, shed_id TINYINT UNSIGNED NOT NULL,
        FOREIGN KEY (model_id) REFERENCES models (model_id),
        FOREIGN KEY (shed_id) REFERENCES sheds (shed_id));
      CREATE TABLE loans (
        loan_id INT PRIMARY KEY, tool_id INT NOT NULL, member_id INT NOT NULL,
        taken DATETIME NOT NULL, back DATETIME, UNIQUE (taken, tool_id),
        FOREIGN KEY (tool_id) REFERENCES tools (tool_id),
        FOREIGN KEY (member_id) REFERENCES members (member_id));
      CREATE TABLE fees (
        fee_id INT PRIMARY KEY, loan_id INT NOT NULL, amount DECIMAL(4,2) NOT NULL,
        FOREIGN KEY (loan_id) REFERENCES loans (loan_id));
      CREATE VIEW borrowed AS
        SELECT member_id, trade, back FROM loans JOIN tools USING (tool_id)
        JOIN uses USING (model_id) JOIN trades USING (trade_id);
      CREATE TRIGGER model_added AFTER INSERT ON models FOR EACH ROW
        INSERT INTO model_words VALUES (NEW.model_id, NEW.title);
      CREATE TRIGGER model_changed AFTER UPDATE ON models FOR EACH ROW
        UPDATE model_words SET title = NEW.title WHERE model_id = OLD.model_id;
      CREATE TRIGGER model_removed AFTER DELETE ON models FOR EACH ROW
        DELETE FROM model_words WHERE model_id = OLD.model_id;
      CREATE TRIGGER loan_stamped BEFORE INSERT ON loans FOR EACH ROW SET NEW.taken = NOW();
      """;

  static final String DATA =
      """
      SET FOREIGN_KEY_CHECKS = 0;
      INSERT INTO towns VALUES (1, 'Alder'), (2, 'Birch');
      INSERT INTO sheds VALUES (1, 1, 1);
      INSERT INTO members VALUES
        (1, 1, 'Ines', 'k3y5afe', X'FF00', 1, '2024-01-05 09:00:00'),
        (2, 1, 'Olu', 'l0cked', NULL, 0, '2024-01-06 09:00:00');
      INSERT INTO trades VALUES (1, 'Roofing'), (2, 'Tiling');
      INSERT INTO models VALUES (1, 'Ladder', 7, 2020, 'hand'), (2, 'Cutter', 3, 2021, 'mains');
      INSERT INTO uses VALUES (1, 1), (2, 2);
      INSERT INTO tools VALUES (1, 1, 1), (2, 2, 1);
      INSERT INTO loans VALUES (1, 1, 1, NOW(), '2025-06-18 10:00:00');
      INSERT INTO fees VALUES (1, 1, 2.50);
      """;

  private ToolLibrary() {}

  static Judge exercise(String solution) {
    return Ferries.exercise(SCHEMA + DATA, solution, List.of());
  }
}
