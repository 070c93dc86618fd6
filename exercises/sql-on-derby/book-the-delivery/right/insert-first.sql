MERGE INTO parts USING delivery ON delivery.code = parts.code
WHEN NOT MATCHED THEN INSERT VALUES (delivery.code, delivery.quantity, delivery.price)
WHEN MATCHED THEN UPDATE SET quantity = delivery.quantity + parts.quantity;
