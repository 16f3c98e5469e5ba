package org.wsn.pictures

import org.wsn.dsl.units.Figures

/** Writes pictures as SVG. */
final class Svg {
    private new() {
    }

    def static package String of(Picture it, String title) '''
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 «width» «height»" width="«width»" height="«height»" role="img" font-family="DejaVu Sans, Verdana, sans-serif" font-size="«Shape.Label.SIZE»">
        <title>«title.escape»</title>
        <rect width="«width»" height="«height»" fill="«background.paint»"/>
        «FOR shape : shapes»
            «shape.element»
        «ENDFOR»
        </svg>
    '''

    def private static element(Shape it) {
        switch it {
            Shape.Line: '''<line x1="«x1.n»" y1="«y1.n»" x2="«x2.n»" y2="«y2.n»" stroke="«colour.paint»" stroke-width="«width.n»"«IF dashed» stroke-dasharray="5 4"«ENDIF»/>'''
            Shape.Disc: '''<circle cx="«x.n»" cy="«y.n»" r="«radius.n»" fill="«fill.paint»" stroke="«outline.paint»" stroke-width="«width.n»"«IF tip.empty»/>«ELSE»><title>«tip.escape»</title></circle>«ENDIF»'''
            Shape.Box: '''<rect x="«x.n»" y="«y.n»" width="«width.n»" height="«height.n»" fill="«fill.paint»" stroke="«outline.paint»"/>'''
            Shape.Image: '''<image x="«x.n»" y="«y.n»" width="«width.n»" height="«height.n»" preserveAspectRatio="none" href="«bitmap.address»"/>'''
            Shape.Area case !holes.empty: '''<path d="«rings.map["M" + map[n].join(" ") + "Z"].join»" fill-rule="evenodd" «filling» stroke="«outline.paint»"><title>«tip.escape»</title></path>'''
            Shape.Area: '''<polygon points="«corners.map[n].join(" ")»" «filling» stroke="«outline.paint»"«IF tip.empty»/>«ELSE»><title>«tip.escape»</title></polygon>«ENDIF»'''
            Shape.Arrow: '''<polygon points="«corners.map[n].join(" ")»" fill="«fill.paint»"/>'''
            Shape.Label: '''<text x="«x.n»" y="«(y + 4).n»" fill="«colour.paint»" text-anchor="«#["start", "middle", "end"].get((2 * anchor) as int)»"«IF bold» font-weight="bold"«ENDIF»>«text.escape»</text>'''
        }
    }

    def private static filling(Shape.Area it) '''fill="«fill.paint»"«IF opacity < 1» fill-opacity="«Figures.decimals(opacity, 2)»"«ENDIF»'''

    /** A colour as CSS writes it. */
    def static String paint(int colour) {
        if (colour == Shape.NONE) "none" else "#" + Integer.toHexString(colour + 0x1000000).substring(1)
    }

    /** Text for XML or HTML, in content or in a quoted attribute. */
    def static String escape(String text) {
        text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace('"', "&quot;")
            .replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}&&[^\\n]]", "?")
    }

    def private static String n(double value) {
        Figures.decimals(value, 1)
    }
}
