title: {{title}}
chapters:
