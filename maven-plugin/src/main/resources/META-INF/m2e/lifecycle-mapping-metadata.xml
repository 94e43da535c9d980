<?xml version="1.0" encoding="UTF-8"?>
<!-- Eclipse builds on every save, which is no time to analyse a study or start a solver. -->
<lifecycleMappingMetadata>
  <pluginExecutions>
    <pluginExecution>
      <pluginExecutionFilter>
        <goals>
          <goal>analyze</goal>
          <goal>baseline</goal>
          <goal>export</goal>
          <goal>help</goal>
          <goal>init</goal>
          <goal>optimize</goal>
          <goal>predict</goal>
          <goal>refine</goal>
          <goal>report</goal>
          <goal>run</goal>
          <goal>sample</goal>
        </goals>
      </pluginExecutionFilter>
      <action>
        <ignore/>
      </action>
    </pluginExecution>
  </pluginExecutions>
</lifecycleMappingMetadata>
