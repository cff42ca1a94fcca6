// The plain way to paint a plane: convert every pixel with culori, at most once a frame.
import { converter } from 'culori'
import { expose } from './harness.js'
import './headless.css'

const SIZE = 512
const toP3 = converter('p3')

function paint(context, image, colorAt, third) {
  for (let pixel = 0; pixel < SIZE * SIZE; pixel++) {
    const { r, g, b } = toP3(
      colorAt((pixel % SIZE) / SIZE, 1 - Math.floor(pixel / SIZE) / SIZE, third),
    )
    image.data[pixel * 4] = r * 255
    image.data[pixel * 4 + 1] = g * 255
    image.data[pixel * 4 + 2] = b * 255
    image.data[pixel * 4 + 3] = Math.min(r, g, b) >= 0 && Math.max(r, g, b) <= 1 ? 255 : 0
  }
  context.putImageData(image, 0, 0)
}

/** `colorAt` gets the place across, the place up and the slider's, each from 0 to 1. */
export const exposePlane = (colorAt) =>
  expose((host) => {
    host.innerHTML = `<div class="picker"><canvas width="${SIZE}" height="${SIZE}" style="width: 256px"></canvas><div class="slider"></div><input></div>`
    const [canvas, slider, field] = host.firstChild.children
    const context = canvas.getContext('2d')
    const image = context.createImageData(SIZE, SIZE)
    let frame = 0
    slider.onpointermove = ({ offsetX }) => {
      field.value = offsetX / 262
      cancelAnimationFrame(frame)
      frame = requestAnimationFrame(() => paint(context, image, colorAt, +field.value))
    }
  })
