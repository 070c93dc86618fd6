<teach:total result="${model}"/>
