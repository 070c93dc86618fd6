<l:hint hint="${model}"/>
