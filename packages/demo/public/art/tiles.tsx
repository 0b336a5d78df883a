<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="mountain" tilewidth="16" tileheight="16" tilecount="108" columns="12">
 <image source="tiles.png" width="192" height="144"/>
 <tile id="0">
  <properties>
   <property name="name" value="ground"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="1">
  <properties>
   <property name="name" value="ground-n"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="2">
  <properties>
   <property name="name" value="ground+ne"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="3">
  <properties>
   <property name="name" value="ground-e"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="4">
  <properties>
   <property name="name" value="ground-ne"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="5">
  <properties>
   <property name="name" value="ground+se"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="6">
  <properties>
   <property name="name" value="ground-n+se"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="7">
  <properties>
   <property name="name" value="ground+ne+se"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="8">
  <properties>
   <property name="name" value="ground-s"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="9">
  <properties>
   <property name="name" value="ground-ns"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="10">
  <properties>
   <property name="name" value="ground-s+ne"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="11">
  <properties>
   <property name="name" value="ground-es"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="12">
  <properties>
   <property name="name" value="ground-nes"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="13">
  <properties>
   <property name="name" value="ground+sw"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="14">
  <properties>
   <property name="name" value="ground-n+sw"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="15">
  <properties>
   <property name="name" value="ground+ne+sw"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="16">
  <properties>
   <property name="name" value="ground-e+sw"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="17">
  <properties>
   <property name="name" value="ground-ne+sw"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="18">
  <properties>
   <property name="name" value="ground+se+sw"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="19">
  <properties>
   <property name="name" value="ground-n+se+sw"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="20">
  <properties>
   <property name="name" value="ground+ne+se+sw"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="21">
  <properties>
   <property name="name" value="ground-w"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="22">
  <properties>
   <property name="name" value="ground-nw"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="23">
  <properties>
   <property name="name" value="ground-w+ne"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="24">
  <properties>
   <property name="name" value="ground-ew"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="25">
  <properties>
   <property name="name" value="ground-new"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="26">
  <properties>
   <property name="name" value="ground-w+se"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="27">
  <properties>
   <property name="name" value="ground-nw+se"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="28">
  <properties>
   <property name="name" value="ground-w+ne+se"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="29">
  <properties>
   <property name="name" value="ground-sw"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="30">
  <properties>
   <property name="name" value="ground-nsw"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="31">
  <properties>
   <property name="name" value="ground-sw+ne"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="32">
  <properties>
   <property name="name" value="ground-esw"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="33">
  <properties>
   <property name="name" value="ground-nesw"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="34">
  <properties>
   <property name="name" value="ground+nw"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="35">
  <properties>
   <property name="name" value="ground+ne+nw"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="36">
  <properties>
   <property name="name" value="ground-e+nw"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="37">
  <properties>
   <property name="name" value="ground+se+nw"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="38">
  <properties>
   <property name="name" value="ground+ne+se+nw"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="39">
  <properties>
   <property name="name" value="ground-s+nw"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="40">
  <properties>
   <property name="name" value="ground-s+ne+nw"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="41">
  <properties>
   <property name="name" value="ground-es+nw"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="42">
  <properties>
   <property name="name" value="ground+sw+nw"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="43">
  <properties>
   <property name="name" value="ground+ne+sw+nw"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="44">
  <properties>
   <property name="name" value="ground-e+sw+nw"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="45">
  <properties>
   <property name="name" value="ground+se+sw+nw"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="46">
  <properties>
   <property name="name" value="ground+ne+se+sw+nw"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="47">
  <properties>
   <property name="name" value="ground-inner-1"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="48">
  <properties>
   <property name="name" value="ground-inner-2"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="49">
  <properties>
   <property name="name" value="ground-inner-3"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="50">
  <properties>
   <property name="name" value="ground-inner-4"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="51">
  <properties>
   <property name="name" value="slope-up"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,16 16,0 16,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="52">
  <properties>
   <property name="name" value="slope-up-under"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="53">
  <properties>
   <property name="name" value="slope-down"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="54">
  <properties>
   <property name="name" value="slope-down-under"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="55">
  <properties>
   <property name="name" value="slope-up-low"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,16 16,8 16,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="56">
  <properties>
   <property name="name" value="slope-up-low-under"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="57">
  <properties>
   <property name="name" value="slope-up-high"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,8 16,0 16,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="58">
  <properties>
   <property name="name" value="slope-up-high-under"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="59">
  <properties>
   <property name="name" value="slope-down-high"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,0 16,8 16,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="60">
  <properties>
   <property name="name" value="slope-down-high-under"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="61">
  <properties>
   <property name="name" value="slope-down-low"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,8 16,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="62">
  <properties>
   <property name="name" value="slope-down-low-under"/>
   <property name="solid" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="63">
  <properties>
   <property name="name" value="ledge-left"/>
   <property name="oneway" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="64">
  <properties>
   <property name="name" value="ledge-middle"/>
   <property name="oneway" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="65">
  <properties>
   <property name="name" value="ledge-right"/>
   <property name="oneway" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="66">
  <properties>
   <property name="name" value="ladder"/>
   <property name="ladder" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="67">
  <properties>
   <property name="name" value="water-surface"/>
   <property name="water" type="bool" value="true"/>
  </properties>
  <animation>
   <frame tileid="67" duration="200"/>
   <frame tileid="68" duration="200"/>
   <frame tileid="69" duration="200"/>
   <frame tileid="70" duration="200"/>
  </animation>
 </tile>
 <tile id="68">
  <properties>
   <property name="name" value="water-surface-frame-2"/>
   <property name="water" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="69">
  <properties>
   <property name="name" value="water-surface-frame-3"/>
   <property name="water" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="70">
  <properties>
   <property name="name" value="water-surface-frame-4"/>
   <property name="water" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="71">
  <properties>
   <property name="name" value="water"/>
   <property name="water" type="bool" value="true"/>
  </properties>
 </tile>
 <tile id="72">
  <properties>
   <property name="name" value="spikes"/>
   <property name="hazard" type="bool" value="true"/>
  </properties>
  <objectgroup draworder="index" id="2">
   <object id="1" x="0" y="0">
    <polygon points="0,8 16,8 16,16 0,16"/>
   </object>
  </objectgroup>
 </tile>
 <tile id="73">
  <properties>
   <property name="name" value="ice"/>
   <property name="solid" type="bool" value="true"/>
   <property name="friction" type="float" value="0.1"/>
  </properties>
 </tile>
 <tile id="74">
  <properties>
   <property name="name" value="conveyor-right"/>
   <property name="solid" type="bool" value="true"/>
   <property name="conveyor" type="float" value="3"/>
  </properties>
  <animation>
   <frame tileid="74" duration="42"/>
   <frame tileid="75" duration="42"/>
   <frame tileid="76" duration="42"/>
   <frame tileid="77" duration="42"/>
  </animation>
 </tile>
 <tile id="75">
  <properties>
   <property name="name" value="conveyor-right-frame-2"/>
   <property name="solid" type="bool" value="true"/>
   <property name="conveyor" type="float" value="3"/>
  </properties>
 </tile>
 <tile id="76">
  <properties>
   <property name="name" value="conveyor-right-frame-3"/>
   <property name="solid" type="bool" value="true"/>
   <property name="conveyor" type="float" value="3"/>
  </properties>
 </tile>
 <tile id="77">
  <properties>
   <property name="name" value="conveyor-right-frame-4"/>
   <property name="solid" type="bool" value="true"/>
   <property name="conveyor" type="float" value="3"/>
  </properties>
 </tile>
 <tile id="78">
  <properties>
   <property name="name" value="conveyor-left"/>
   <property name="solid" type="bool" value="true"/>
   <property name="conveyor" type="float" value="-3"/>
  </properties>
  <animation>
   <frame tileid="78" duration="42"/>
   <frame tileid="79" duration="42"/>
   <frame tileid="80" duration="42"/>
   <frame tileid="81" duration="42"/>
  </animation>
 </tile>
 <tile id="79">
  <properties>
   <property name="name" value="conveyor-left-frame-2"/>
   <property name="solid" type="bool" value="true"/>
   <property name="conveyor" type="float" value="-3"/>
  </properties>
 </tile>
 <tile id="80">
  <properties>
   <property name="name" value="conveyor-left-frame-3"/>
   <property name="solid" type="bool" value="true"/>
   <property name="conveyor" type="float" value="-3"/>
  </properties>
 </tile>
 <tile id="81">
  <properties>
   <property name="name" value="conveyor-left-frame-4"/>
   <property name="solid" type="bool" value="true"/>
   <property name="conveyor" type="float" value="-3"/>
  </properties>
 </tile>
 <tile id="82">
  <properties>
   <property name="name" value="grass-1"/>
  </properties>
 </tile>
 <tile id="83">
  <properties>
   <property name="name" value="grass-2"/>
  </properties>
 </tile>
 <tile id="84">
  <properties>
   <property name="name" value="flowers-1"/>
  </properties>
 </tile>
 <tile id="85">
  <properties>
   <property name="name" value="flowers-2"/>
  </properties>
 </tile>
 <tile id="86">
  <properties>
   <property name="name" value="crystals"/>
  </properties>
 </tile>
 <tile id="87">
  <properties>
   <property name="name" value="rock-1"/>
  </properties>
 </tile>
 <tile id="88">
  <properties>
   <property name="name" value="rock-2"/>
  </properties>
 </tile>
 <tile id="89">
  <properties>
   <property name="name" value="bush"/>
  </properties>
 </tile>
 <tile id="90">
  <properties>
   <property name="name" value="vine"/>
  </properties>
 </tile>
 <tile id="91">
  <properties>
   <property name="name" value="cave-wall"/>
  </properties>
 </tile>
 <tile id="92">
  <properties>
   <property name="name" value="cave-wall-gem"/>
  </properties>
 </tile>
 <tile id="93">
  <properties>
   <property name="name" value="sapling-top"/>
  </properties>
 </tile>
 <tile id="94">
  <properties>
   <property name="name" value="sapling-foot"/>
  </properties>
 </tile>
 <tile id="95">
  <properties>
   <property name="name" value="pine-top-left"/>
  </properties>
 </tile>
 <tile id="96">
  <properties>
   <property name="name" value="pine-top-right"/>
  </properties>
 </tile>
 <tile id="97">
  <properties>
   <property name="name" value="pine-upper-left"/>
  </properties>
 </tile>
 <tile id="98">
  <properties>
   <property name="name" value="pine-upper-right"/>
  </properties>
 </tile>
 <tile id="99">
  <properties>
   <property name="name" value="pine-lower-left"/>
  </properties>
 </tile>
 <tile id="100">
  <properties>
   <property name="name" value="pine-lower-right"/>
  </properties>
 </tile>
 <tile id="101">
  <properties>
   <property name="name" value="pine-foot-left"/>
  </properties>
 </tile>
 <tile id="102">
  <properties>
   <property name="name" value="pine-foot-right"/>
  </properties>
 </tile>
 <wangsets>
  <wangset name="Ground" type="mixed" tile="-1">
   <wangcolor name="Ground" color="#69b85e" tile="-1" probability="1"/>
   <wangtile tileid="0" wangid="1,1,1,1,1,1,1,1"/>
   <wangtile tileid="1" wangid="0,0,1,1,1,1,1,0"/>
   <wangtile tileid="2" wangid="1,0,1,1,1,1,1,1"/>
   <wangtile tileid="3" wangid="1,0,0,0,1,1,1,1"/>
   <wangtile tileid="4" wangid="0,0,0,0,1,1,1,0"/>
   <wangtile tileid="5" wangid="1,1,1,0,1,1,1,1"/>
   <wangtile tileid="6" wangid="0,0,1,0,1,1,1,0"/>
   <wangtile tileid="7" wangid="1,0,1,0,1,1,1,1"/>
   <wangtile tileid="8" wangid="1,1,1,0,0,0,1,1"/>
   <wangtile tileid="9" wangid="0,0,1,0,0,0,1,0"/>
   <wangtile tileid="10" wangid="1,0,1,0,0,0,1,1"/>
   <wangtile tileid="11" wangid="1,0,0,0,0,0,1,1"/>
   <wangtile tileid="12" wangid="0,0,0,0,0,0,1,0"/>
   <wangtile tileid="13" wangid="1,1,1,1,1,0,1,1"/>
   <wangtile tileid="14" wangid="0,0,1,1,1,0,1,0"/>
   <wangtile tileid="15" wangid="1,0,1,1,1,0,1,1"/>
   <wangtile tileid="16" wangid="1,0,0,0,1,0,1,1"/>
   <wangtile tileid="17" wangid="0,0,0,0,1,0,1,0"/>
   <wangtile tileid="18" wangid="1,1,1,0,1,0,1,1"/>
   <wangtile tileid="19" wangid="0,0,1,0,1,0,1,0"/>
   <wangtile tileid="20" wangid="1,0,1,0,1,0,1,1"/>
   <wangtile tileid="21" wangid="1,1,1,1,1,0,0,0"/>
   <wangtile tileid="22" wangid="0,0,1,1,1,0,0,0"/>
   <wangtile tileid="23" wangid="1,0,1,1,1,0,0,0"/>
   <wangtile tileid="24" wangid="1,0,0,0,1,0,0,0"/>
   <wangtile tileid="25" wangid="0,0,0,0,1,0,0,0"/>
   <wangtile tileid="26" wangid="1,1,1,0,1,0,0,0"/>
   <wangtile tileid="27" wangid="0,0,1,0,1,0,0,0"/>
   <wangtile tileid="28" wangid="1,0,1,0,1,0,0,0"/>
   <wangtile tileid="29" wangid="1,1,1,0,0,0,0,0"/>
   <wangtile tileid="30" wangid="0,0,1,0,0,0,0,0"/>
   <wangtile tileid="31" wangid="1,0,1,0,0,0,0,0"/>
   <wangtile tileid="32" wangid="1,0,0,0,0,0,0,0"/>
   <wangtile tileid="34" wangid="1,1,1,1,1,1,1,0"/>
   <wangtile tileid="35" wangid="1,0,1,1,1,1,1,0"/>
   <wangtile tileid="36" wangid="1,0,0,0,1,1,1,0"/>
   <wangtile tileid="37" wangid="1,1,1,0,1,1,1,0"/>
   <wangtile tileid="38" wangid="1,0,1,0,1,1,1,0"/>
   <wangtile tileid="39" wangid="1,1,1,0,0,0,1,0"/>
   <wangtile tileid="40" wangid="1,0,1,0,0,0,1,0"/>
   <wangtile tileid="41" wangid="1,0,0,0,0,0,1,0"/>
   <wangtile tileid="42" wangid="1,1,1,1,1,0,1,0"/>
   <wangtile tileid="43" wangid="1,0,1,1,1,0,1,0"/>
   <wangtile tileid="44" wangid="1,0,0,0,1,0,1,0"/>
   <wangtile tileid="45" wangid="1,1,1,0,1,0,1,0"/>
   <wangtile tileid="46" wangid="1,0,1,0,1,0,1,0"/>
  </wangset>
 </wangsets>
</tileset>
