SELECT book_id, copies FROM orders;
