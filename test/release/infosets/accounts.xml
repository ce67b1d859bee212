<?xml version="1.0" encoding="UTF-8"?>
<accounts>
  <account>
    <number>31709713</number>
    <holder>KILN WORKS</holder>
    <branch>WO93</branch>
    <opened>2005-04-06</opened>
    <balance>4055683.69</balance>
    <monthTotal>5463.16</monthTotal>
    <monthTotal>-9422.8</monthTotal>
    <monthTotal>8241.92</monthTotal>
    <transactions>744</transactions>
  </account>
  <account>
    <number>62173762</number>
    <holder>ELM STREET BAKERY</holder>
    <branch>WC98</branch>
    <opened>2000-02-26</opened>
    <balance>6914535.1</balance>
    <monthTotal>6748.27</monthTotal>
    <monthTotal>9435.97</monthTotal>
    <monthTotal>-5074.83</monthTotal>
    <transactions>619</transactions>
  </account>
  <account>
    <number>3782278</number>
    <holder>ELM STREET BAKERY</holder>
    <branch>UV69</branch>
    <opened>2006-10-07</opened>
    <balance>8646557.01</balance>
    <monthTotal>5135.29</monthTotal>
    <monthTotal>6953.04</monthTotal>
    <monthTotal>5435.62</monthTotal>
    <transactions>754</transactions>
  </account>
</accounts>
