<div class="output" data-files="${fn:escapeXml(model.files)}"></div>
