<learn:hint hint="${model}"/>
