SELECT a.name, b.title FROM authors a, books b WHERE a.id = b.author_id AND b.shelf = '{{shelf}}';
