<?xml version="1.0" encoding="UTF-8"?>
<!-- Parses the .conllu files under input/ into CoNLL-U under output/, with DKPro's reader and writer. -->
<cpeDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <collectionReader>
    <collectionIterator>
      <descriptor><import name="org.dkpro.core.io.conll.ConllUReader"/></descriptor>
      <configurationParameterSettings>
        <nameValuePair>
          <name>sourceLocation</name>
          <value><string>input</string></value>
        </nameValuePair>
        <nameValuePair>
          <name>patterns</name>
          <value><array><string>**/*.conllu</string></array></value>
        </nameValuePair>
        <nameValuePair>
          <name>language</name>
          <value><string>en</string></value>
        </nameValuePair>
      </configurationParameterSettings>
    </collectionIterator>
  </collectionReader>
  <casProcessors casPoolSize="4" processingUnitThreadCount="2">
    <casProcessor deployment="integrated" name="Parser">
      <descriptor><import name="org.spinney.descriptors.accurate"/></descriptor>
      <errorHandling>
        <errorRateThreshold action="terminate" value="0/1000"/>
        <maxConsecutiveRestarts action="terminate" value="0"/>
        <timeout max="100000"/>
      </errorHandling>
      <checkpoint batch="10000"/>
    </casProcessor>
    <casProcessor deployment="integrated" name="Writer">
      <descriptor><import name="org.dkpro.core.io.conll.ConllUWriter"/></descriptor>
      <configurationParameterSettings>
        <nameValuePair>
          <name>targetLocation</name>
          <value><string>output</string></value>
        </nameValuePair>
        <!-- Otherwise the words of a multiword token are written as pieces of its spelling: "do" as "d" and "o". -->
        <nameValuePair>
          <name>writeCoveredText</name>
          <value><boolean>false</boolean></value>
        </nameValuePair>
        <nameValuePair>
          <name>stripExtension</name>
          <value><boolean>true</boolean></value>
        </nameValuePair>
      </configurationParameterSettings>
      <errorHandling>
        <errorRateThreshold action="terminate" value="0/1000"/>
        <maxConsecutiveRestarts action="terminate" value="0"/>
        <timeout max="100000"/>
      </errorHandling>
      <checkpoint batch="10000"/>
    </casProcessor>
  </casProcessors>
  <cpeConfig>
    <numToProcess>-1</numToProcess>
    <deployAs>immediate</deployAs>
  </cpeConfig>
</cpeDescription>
