<l:feedback feedback="${model}"/>
