-- DECIMAL(5,2) ends at 999.99. The amount needs DECIMAL(7,2).
CREATE PROCEDURE add_credit(IN p_member INT, IN p_amount DECIMAL(5,2))
UPDATE members SET credit = credit + p_amount WHERE id = p_member;
