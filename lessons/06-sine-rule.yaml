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
    problem: prove-cosine-rule
    figure: 1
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
      $sin(a)*cos(B)$. That direction is B's own, ($sin(c)$, 0, $cos(c)$), turned 90° towards the
      top, so it is ($-cos(c)$, 0, $sin(c)$). Its scalar product with C is the same component, which
      gives the **five-part rule**:

      $sin(a)*cos(B) = cos(b)*sin(c) - sin(b)*cos(c)*cos(A)$

      Divide its left side by $sin(a)*sin(B)$ and its right side by the equal $sin(b)*sin(A)$, and
      $a$ drops out. Then multiply by $sin(A)$. What is left is the **four-part rule**, for four
      parts in a row round the triangle, here $b$, $A$, $c$ and $B$:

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
      take it from 360°. Going round backwards changes only y, so $sin(-x) = -sin(x)$ and
      $cos(-x) = cos(x)$.

  - title: When there are two triangles
    problem: triangle-ssa
    text: |
      Given $a$, $b$ and $A$, the sine rule offers two values of $B$, which add up to 180°. Test
      each: in every triangle the greater side faces the greater angle. Also $A + B$ is over 180°
      just when $a + b$ is, for if you carry $b$ and c on until they meet again, the new triangle
      has $a$ facing $A$, and $180° - b$ facing $180° - B$. Sometimes both pass, and there really
      are two triangles. Sometimes neither does, or the sine is over 1, and there is none.

  - title: Adding angles
    problem: triangle-sas
    let:
      x: b
      y: c
    text: |
      Two unit vectors in a plane, at the angles $x$ and $y$, are ($cos(x)$, $sin(x)$) and
      ($cos(y)$, $sin(y)$). Their scalar product is the first line below. Taking an angle from 90°
      swaps its sine and cosine, so put $90° - x$ for $x$ to get the second:

      $cos(x - y) = cos(x)*cos(y) + sin(x)*sin(y)$

      $sin(x + y) = sin(x)*cos(y) + cos(x)*sin(y)$

      These are the **addition formulas**, and to use one is to “expand”. Put $-y$ for $y$ to get
      the other two, or make the angles equal to double one. A sine over its cosine gives
      $tan(x - y) = (tan(x) - tan(y))/(1 + tan(x)*tan(y))$.

example: {problem: triangle-four-part, seed: 84}
exercise: {problem: triangle-ssa, seed: 22, from: B}
