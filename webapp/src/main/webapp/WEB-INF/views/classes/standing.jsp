<l:assigned type="${model.type}" id="${model.id}"/>
