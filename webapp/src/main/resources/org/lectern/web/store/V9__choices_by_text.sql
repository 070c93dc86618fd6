-- A response to a choice was its options' numbers, and is now their texts. Only the course knows the
-- texts, so this lists the responses that NumberedChoices has yet to look at.
CREATE TABLE numbered_responses (
  answer_id BIGINT NOT NULL PRIMARY KEY REFERENCES answers ON DELETE CASCADE
);
INSERT INTO numbered_responses (answer_id) SELECT id FROM answers WHERE item_type = 'QUESTION';
