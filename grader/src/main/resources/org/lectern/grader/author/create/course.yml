title: {{title}}
dialect: mysql
chapters:
