format: 2
id: prove-right-triangle
number: 371
title: Rules for a right angle
topic: proofs
level: 2
given:
  a: {kind: side, range: [25°, 155°], round: 0.1°}
  b: {kind: side, symbol: b, range: [25°, 155°], round: 0.1°}
  C: {kind: triangle_angle, symbol: C, from: 90°, round: 1°}
spread:
  - [a < 90°, a > 90°]
  - [b < 90°, b > 90°]
require: [abs(cos(a)) > 0.2, abs(cos(b)) > 0.2]
statement:
  - >
    In the spherical triangle ABC the sides $a$, $b$ and $c$ face the angles $A$, $B$ and $C$. The angle $C$
    is 90°, and no other angle or side is. You may use the cosine rules for sides and for angles, the sine
    rule and the five-part rule.
  - >
    A navigator's handbook has short rules for a spherical triangle with the hypotenuse $c$, a right angle $C$,
    and the legs $a$ and $b$ facing the angles $A$ and $B$. No side, and no other angle, is 90°. Derive two of them from the rules for
    any triangle: the cosine rules for sides and for angles, the sine rule and the five-part rule.
steps:
  c: {kind: side, symbol: c, solver: "triangle_sas(a, b, C).a", working: cos(c) = cos(a)*cos(b)}
  A: {kind: triangle_angle, solver: "triangle_sas(a, b, C).B", working: cos(A) = cos(a)*sin(b)/sin(c)}
  B: {kind: triangle_angle, symbol: B, solver: "triangle_sas(a, b, C).C", working: cos(B) = cos(b)*sin(a)/sin(c)}
ask:
  hypotenuse:
    prompt: Show that $cos(c) = cos(a)*cos(b)$.
    marks: 2
    why: Choose the rule in which the right angle removes a term.
    proof:
      rule:
        say: The cosine rule for the side $c$ is
        holds: cos(c) = cos(a)*cos(b) + sin(a)*sin(b)*cos(C)
        marks: 1
      right: {say: The right angle has, holds: cos(C) = 0, marks: 0.5}
      done:
        say: With the value of $cos(C)$, the cosine rule becomes
        holds: cos(c) = cos(a)*cos(b)
        needs: [rule, right]
        marks: 0.5
      swapped:
        say: The cosine rule for the side $c$ is
        holds: cos(c) = sin(a)*sin(b) + cos(a)*cos(b)*cos(C)
        wrong: That form is for latitudes, which are 90° less the sides.
      one: {say: The right angle has, holds: cos(C) = 1, wrong: "It is the sine of 90° that is 1."}
  adjacent:
    prompt: Show that $tan(b) = tan(c)*cos(A)$.
    marks: 4
    why: The result has no $a$ in it, so find two expressions for $cos(a)$.
    proof:
      rule:
        say: The cosine rule for the side $a$ is
        holds: cos(a) = cos(b)*cos(c) + sin(b)*sin(c)*cos(A)
        marks: 1
      leg:
        say: The side $b$ is not 90°, so part (a) can be written
        holds: cos(a) = cos(c)/cos(b)
        marks: 1
      joined:
        say: Two expressions for $cos(a)$ are equal, and $1 - cos(b)^2 = sin(b)^2$, so
        holds: cos(c)*sin(b)^2 = sin(b)*cos(b)*sin(c)*cos(A)
        needs: [rule, leg]
        marks: 1.5
      done:
        say: Division by $sin(b)*cos(b)*cos(c)$, which is not zero, gives
        holds: tan(b) = tan(c)*cos(A)
        needs: joined
        marks: 0.5
      minus:
        say: The cosine rule for the side $a$ is
        holds: cos(a) = cos(b)*cos(c) - sin(b)*sin(c)*cos(A)
        wrong: The minus belongs to the rule for a plane triangle.
      upside_down:
        say: The side $b$ is not 90°, so part (a) can be written
        holds: cos(a) = cos(b)/cos(c)
        wrong: The product $cos(a)*cos(b)$ is $cos(c)$, so $cos(c)$ goes on top.
      plane:
        say: The side $b$ lies next to the angle $A$, and $c$ is the hypotenuse, so
        holds: cos(A) = sin(b)/sin(c)
        wrong: The plane ratio does not carry over with sines. That quotient is $sin(B)$, and $A + B$ is not 90°.
hints:
  - Write the cosine rule for the side that faces the right angle.
  - Write it for the side $a$ too, and get rid of $cos(a)$.
formulas: [cosine-rule, sine-rule, polar-cosine-rule]
figure: triangle
sketch: {draw: triangle_sketch, right: "1"}
forms:
  - drop: [hypotenuse, adjacent]
    ask:
      opposite:
        prompt: Show that $sin(a) = sin(c)*sin(A)$.
        marks: 2
        why: Pair each of the two sides with the angle that it faces.
        proof:
          rule:
            say: The sine rule for the sides $a$ and $c$ is
            holds: sin(a)*sin(C) = sin(c)*sin(A)
            marks: 1
          right: {say: The right angle has, holds: sin(C) = 1, marks: 0.5}
          done:
            say: With the value of $sin(C)$, the sine rule becomes
            holds: sin(a) = sin(c)*sin(A)
            needs: [rule, right]
            marks: 0.5
          paired:
            say: The sine rule for the sides $a$ and $c$ is
            holds: sin(a)*sin(A) = sin(c)*sin(C)
            wrong: It is the quotients $sin(a)/sin(A)$ and $sin(c)/sin(C)$ that are equal, and not the products.
          plane:
            say: The sine rule for the sides $a$ and $c$ is
            holds: a*sin(C) = c*sin(A)
            wrong: That is the rule for a plane triangle. On a sphere the sides enter by their sines.
      legs:
        prompt: Show that $tan(a) = sin(b)*tan(A)$.
        marks: 4
        why: Part (a) gives $sin(c)*sin(A)$. Find $sin(c)*cos(A)$ as well, and the hypotenuse cancels.
        proof:
          rule:
            say: The five-part rule for the side $c$ and the angle $A$ is
            holds: sin(c)*cos(A) = cos(a)*sin(b) - sin(a)*cos(b)*cos(C)
            marks: 1.5
          right: {say: The right angle has, holds: cos(C) = 0, marks: 0.5}
          short:
            say: With the value of $cos(C)$, the five-part rule becomes
            holds: sin(c)*cos(A) = cos(a)*sin(b)
            needs: [rule, right]
            marks: 1
          done:
            say: Part (a), divided by the one-term expression for $sin(c)*cos(A)$, which is not zero, gives
            holds: tan(a) = sin(b)*tan(A)
            needs: short
            marks: 1
          swapped:
            say: The five-part rule for the side $c$ and the angle $A$ is
            holds: sin(c)*cos(A) = sin(a)*cos(b) - cos(a)*sin(b)*cos(C)
            wrong: That is $sin(c)*cos(B)$. The first term has the cosine of the side that faces the angle.
          one: {say: The right angle has, holds: cos(C) = 1, wrong: "It is the sine of 90° that is 1."}
          plane:
            say: The acute angles of a right-angled triangle add up to 90°, so
            holds: cos(A) = sin(B)
            wrong: On a sphere the three angles add up to more than 180°.
    hints:
      - The sine rule links two sides with the angles that they face.
      - A tangent is a sine over a cosine. Which rule gives $sin(c)*cos(A)$?
  - drop: [hypotenuse, adjacent]
    ask:
      angle:
        prompt: Show that $cos(A) = cos(a)*sin(B)$.
        marks: 2
        why: Three angles and one side call for the cosine rule for angles.
        proof:
          rule:
            say: The cosine rule for the angle $A$ is
            holds: cos(A) = -cos(B)*cos(C) + sin(B)*sin(C)*cos(a)
            marks: 1
          right: {say: The right angle has, holds: cos(C) = 0 and sin(C) = 1, marks: 0.5}
          done:
            say: With the values of $cos(C)$ and $sin(C)$, the cosine rule becomes
            holds: cos(A) = cos(a)*sin(B)
            needs: [rule, right]
            marks: 0.5
          sign:
            say: The cosine rule for the angle $A$ is
            holds: cos(A) = cos(B)*cos(C) - sin(B)*sin(C)*cos(a)
            wrong: Both signs are the wrong way round. For a tiny triangle the rule must give $cos(A) = -cos(B + C)$.
          plane:
            say: The angles add up to 180°, so
            holds: cos(A) = sin(B)
            wrong: On a sphere they add up to more than 180°.
      both_angles:
        prompt: Show that $cos(c)*tan(A)*tan(B) = 1$.
        marks: 4
        why: Write the hypotenuse in the legs, and each leg in the angles.
        proof:
          hypotenuse:
            say: With $cos(C) = 0$, the cosine rule for the side $c$ is
            holds: cos(c) = cos(a)*cos(b)
            marks: 1
          legs:
            say: Part (a) holds for either leg, and no angle has the sine 0, so
            holds: cos(a) = cos(A)/sin(B) and cos(b) = cos(B)/sin(A)
            marks: 1.5
          joined:
            say: With each leg's cosine written in the angles, the hypotenuse has
            holds: cos(c) = cos(A)*cos(B)/(sin(A)*sin(B))
            needs: [hypotenuse, legs]
            marks: 1
          done:
            say: Neither $A$ nor $B$ is 90°, so $cos(c)$, written in the angles, can be multiplied by their tangents to give
            holds: cos(c)*tan(A)*tan(B) = 1
            needs: joined
            marks: 0.5
          sines:
            say: With $cos(C) = 0$, the cosine rule for the side $c$ is
            holds: cos(c) = sin(a)*sin(b)
            wrong: It is the term with the two sines that holds $cos(C)$, and vanishes.
          half_swapped:
            say: Part (a) holds for either leg, and no angle has the sine 0, so
            holds: cos(a) = cos(A)/sin(B) and cos(b) = cos(A)/sin(B)
            wrong: When the legs change places, the angles that face them must change places too.
          pythagoras:
            say: The side $c$ faces the right angle, so
            holds: (c/a)^2 = 1 + (b/a)^2
            wrong: Pythagoras' theorem holds only in a plane.
    hints:
      - Which rule has three angles and only one side?
      - Write $cos(c)$ in the two legs, and use part (a) twice.
