format: 1
id: sine-rule
title: Three more rules, and the right quadrant
topic: triangle
needs: [cosine-rule]
problems: [triangle-four-part, triangle-ssa, prove-cosine-rule]
mistakes: [branch, roots]

aim: >
  The same picture gives three more rules, and a sine with a cosine pins down any angle.

teach:
  - title: Two views of one corner
    problem: triangle-sas
    figure: 59
    text: |
      In the last lesson the corner A was on top, and C had the components ($sin(b)*cos(A)$,
      $sin(b)*sin(A)$, $cos(b)$). Now roll the sphere about the y axis, through the arc $c$, until B
      is on top. Seen from B, the corner C is $sin(a)$ out from the axis, turned through the angle
      $B$ from the way to A.

      Rolling about the y axis changes no y component. So the two ways of writing it agree, and that
      is the **sine rule**:

      $sin(a)*sin(B) = sin(b)*sin(A)$

      $sin(A)/sin(a) = sin(B)/sin(b)$

      Next take C's component along the direction that leads from B towards A. From B's view it is
      $sin(a)*cos(B)$. On the old axes that direction is ($-cos(c)$, 0, $sin(c)$), and a component
      along a unit vector is the scalar product with it. This gives the **five-part rule**:

      $sin(a)*cos(B) = cos(b)*sin(c) - sin(b)*cos(c)*cos(A)$

      Divide it by the sine rule, and $a$ drops out. What is left is the **four-part rule**, for
      four parts in a row round the triangle, here $b$, $A$, $c$ and $B$:

      $cos(c)*cos(A) = sin(c)/tan(b) - sin(A)/tan(B)$

      The two inner parts, $A$ and $c$, are on the left. One over a tangent is a **cotangent**, cot,
      so this is also called the cotangent rule.

  - title: Which angle?
    problem: triangle-sas
    drawing: two-angles
    let:
      x: A
    text: |
      A sine and a cosine are the y and the x of a point on a circle, and each y or x comes twice in
      a turn. So two angles share each value, and a calculator gives only one of them:

      $sin(180° - x) = sin(x)$

      $cos(360° - x) = cos(x)$

      $tan(x + 180°) = tan(x)$

      The surest cure is to find both the sine and the cosine, which is why the sine and five-part
      rules go together. Take arccos of the cosine. If the sine is positive, keep it; if negative,
      take it from 360°.

  - title: When there are two triangles
    problem: triangle-ssa
    text: |
      Given $a$, $b$ and $A$, the sine rule offers two values of $B$, which add up to 180°. Test
      each: in every triangle the greater side faces the greater angle. Sometimes both pass, and
      there really are two triangles. Sometimes neither does, or the sine is over 1, and there is
      none.

example: {problem: triangle-four-part, seed: 84}
exercise: {problem: triangle-ssa, seed: 22, from: B}
