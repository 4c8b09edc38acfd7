<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>false</primitive>
  <delegateAnalysisEngineSpecifiers>
    <delegateAnalysisEngine key="Parser"><import name="org.spinney.descriptors.spinal"/></delegateAnalysisEngine>
    <delegateAnalysisEngine key="Reranker"><import name="org.spinney.descriptors.Reranker"/></delegateAnalysisEngine>
  </delegateAnalysisEngineSpecifiers>
  <analysisEngineMetaData>
    <name>spinal-reranked</name>
    <configurationParameters>
      <configurationParameter>
        <name>k</name>
        <type>Integer</type>
        <overrides><parameter>Parser/k</parameter></overrides>
      </configurationParameter>
    </configurationParameters>
    <configurationParameterSettings>
      <nameValuePair><name>k</name><value><integer>5</integer></value></nameValuePair>
    </configurationParameterSettings>
    <flowConstraints><fixedFlow><node>Parser</node><node>Reranker</node></fixedFlow></flowConstraints>
  </analysisEngineMetaData>
</analysisEngineDescription>
