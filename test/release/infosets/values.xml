<?xml version="1.0" encoding="UTF-8"?>
<v:values xmlns:v="urn:example:values">
  <row>
    <text> &lt;a href="x"&gt;&amp;amp;]]&gt; \ </text>
    <double>-0.0</double>
    <float>0.1</float>
    <long>18446744073709551615</long>
    <bytes>00FF</bytes>
    <flag>true</flag>
    <time>2024-02-29T12:34:56.789000+00:00</time>
  </row>
  <row>
    <text>	&#xD;
&#xD;&#x7F;&#x85; é😀</text>
    <double>1.0E300</double>
    <float>-INF</float>
    <long>0</long>
    <bytes>00FF</bytes>
    <flag>false</flag>
    <time>2024-02-29T12:34:56.789000+00:00</time>
  </row>
  <row>
    <text></text>
    <double>NaN</double>
    <float>1.0E-40</float>
    <long>9007199254740993</long>
    <bytes>00FF</bytes>
    <flag>true</flag>
    <time>2024-02-29T12:34:56.789000+00:00</time>
  </row>
</v:values>
