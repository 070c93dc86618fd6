select pages, title from books where 251 > pages
