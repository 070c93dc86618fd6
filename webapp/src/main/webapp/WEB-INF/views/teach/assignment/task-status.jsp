<teach:assigned type="${model.type}" id="${model.id}"/>
