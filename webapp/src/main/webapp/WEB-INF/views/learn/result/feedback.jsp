<learn:feedback feedback="${model}"/>
