// The page that random sequences act on. Its elements overlap in every way that has caused a fault.
// `data-motion` is an element's last attribute, which is where taking back its removal puts it.

export const STAGE = `
  <style>
    .item { min-height: 120px; background: teal }
    i { display: block; height: 30px }
    .wide { width: 500px }
    .soft { transition: all 3s }
    .centred { position: relative; left: 50%; width: 200px; translate: -50% 0 }
    .turned { transform: rotate(10deg); scale: 0.9 }
  </style>
  <main>
    <section id="one" class="item" style="color:red">
      <h2 id="two" class="item text soft">Some <a href="#one">linked</a> words</h2>
      <p id="three" class="item text centred" tabindex="0">1,250</p>
    </section>
    <div id="list" data-motion-stagger="1ms" data-motion="fade-up">
      <i class="wide">A</i><i class="wide soft">B</i><i class="wide" data-motion="zoom-in">C</i>
    </div>
    <div style="height:900px" data-motion="zoom-in"></div>
    <div id="row" style="display:flex; overflow-x:hidden">
      <div id="four" class="item turned" style="flex:1;opacity:0.8;padding-top:3px"></div>
      <svg width="100" height="100"><rect id="five" class="item" width="50" height="50" transform="translate(5 5)"/></svg>
    </div>
    <div id="pane" style="height:300px;overflow:auto"><div style="height:500px"></div><label id="six" class="item" style="display:block"><input type="checkbox"></label></div>
    <div id="crowd">${'<i></i><i></i><i class="soft"></i><i style="color:red"></i>'.repeat(18)}</div>
    <footer id="seven" class="item"></footer>
  </main>`;

/** Those that scenes are made on, and that marked elements are put into. */
export const PARENTS = ["#one", "#list", "#row", "#pane", "#crowd"];

export const TARGETS = [
  "#one",
  "#two",
  "#three",
  "#four",
  "#five",
  "#six",
  "#seven",
  ".item",
  ".text",
  "#crowd i",
];
