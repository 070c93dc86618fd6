-- Each book is paired with every author. Add ON to say which pairs belong together.
SELECT title, name FROM books JOIN authors WHERE shelf = '{{shelf}}';
