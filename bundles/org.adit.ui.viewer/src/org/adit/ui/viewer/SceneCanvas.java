package org.adit.ui.viewer;

import java.nio.IntBuffer;
import java.util.Optional;
import java.util.function.Consumer;
import org.adit.io.draw.Rectangle;
import org.adit.io.picture.Camera;
import org.adit.io.picture.LegendPainter;
import org.adit.io.picture.Picture;
import org.adit.io.scene.Viewpoint;
import org.adit.solver.math.Vector3;
import org.adit.ui.chart.ScreenPen;
import org.adit.ui.parts.Exports;
import org.adit.ui.parts.Palette;
import org.adit.ui.parts.Shade;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.opengl.GLCanvas;
import org.eclipse.swt.opengl.GLData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.lwjgl.BufferUtils;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL12;
import org.lwjgl.opengl.GLCapabilities;

/** The OpenGL canvas with its legend. The left button orbits or picks, the others pan, and the wheel zooms. */
public final class SceneCanvas {
    private static final int LONGEST_CLICK = 3;
    private static final double WHEEL_STEP = 1.2;

    private final Composite control;
    private final GLCanvas canvas;
    private final Canvas legend;
    private final GLCapabilities capabilities;
    private final Consumer<Optional<Picking.Hit>> picked;
    private Picture picture;
    private Camera camera = Camera.Standard.OBLIQUE.camera();

    private boolean fitted = true;

    /** Whether the user has chosen a direction; until then each model is seen from its usual one. */
    private boolean turned;

    private Point pressed;
    private Point dragged;
    private long drawingNanos;

    /** Fails with an {@link SWTException}, an {@link SWTError} or a {@link LinkageError} where there is no OpenGL. */
    SceneCanvas(Composite parent, Consumer<Optional<Picking.Hit>> picked) {
        this.picked = picked;
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(control);
        var format = new GLData();
        format.doubleBuffer = true;
        format.depthSize = 24;
        canvas = new GLCanvas(control, SWT.NO_BACKGROUND, format);
        canvas.setCurrent();
        capabilities = GL.createCapabilities();
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        legend = new Canvas(control, SWT.DOUBLE_BUFFERED);

        GridDataFactory.fillDefaults().hint(LegendPainter.WIDTH, SWT.DEFAULT).applyTo(legend);

        canvas.addListener(SWT.Paint, event -> paint());
        legend.addListener(SWT.Paint, event -> paintLegend(event.gc, 0));
        canvas.addListener(SWT.MouseDown, event -> pressed = dragged = new Point(event.x, event.y));
        canvas.addListener(SWT.MouseMove, this::drag);
        canvas.addListener(SWT.MouseUp, this::release);
        canvas.addListener(SWT.MouseDoubleClick, event -> fit());
        canvas.addListener(
                SWT.MouseWheel,
                event -> move(camera.zoom(Math.pow(WHEEL_STEP, Math.signum(event.count)), right(event), down(event))));
    }

    Control control() {
        return control;
    }

    public Control surface() {
        return canvas;
    }

    public Optional<Picture> picture() {
        return Optional.ofNullable(picture);
    }

    /** How long the last picture took to draw. */
    long drawingNanos() {
        return drawingNanos;
    }

    void show(Picture shown) {
        if (picture != null) {
            Vector3 shift = picture.scene().centre().minus(shown.scene().centre());
            camera = camera.aimed(camera.target().plus(shift), camera.scale());
            fitted |= shift.length()
                            + picture.scene().size().distance(shown.scene().size())
                    > 0.5 * shown.scene().size().length();
        }
        picture = shown;
        camera = turned || !fitted ? camera : shown.usualDirection();
        canvas.redraw();
        legend.redraw();
    }

    /** Turns to a direction and keeps the model filling the picture, until the user pans or zooms. */
    public void lookFrom(Camera direction) {
        camera = direction;
        turned = true;
        fit();
    }

    void fit() {
        fitted = true;
        canvas.redraw();
    }

    Vector3 towardsEye() {
        return camera.axes().z();
    }

    /** The present view, as a plot of this height states it. */
    Viewpoint viewpoint() {
        return camera.viewpoint(
                picture().filter(any -> !fitted).map(shown -> shown.scene().centre()), canvas.getSize().y);
    }

    /** The picture with its legend. */
    public ImageData image() {
        Point size = canvas.getSize();
        int width = Math.round(size.x * pixel());
        int height = Math.round(size.y * pixel());
        draw();
        IntBuffer pixels = BufferUtils.createIntBuffer(width * height);
        GL11.glReadPixels(0, 0, width, height, GL12.GL_BGRA, GL12.GL_UNSIGNED_INT_8_8_8_8_REV, pixels);
        var data = new ImageData(width, height, 24, new PaletteData(0xff0000, 0xff00, 0xff));
        int[] row = new int[width];
        for (int y = height - 1; y >= 0; y--) {
            pixels.get(row);
            data.setPixels(0, y, width, row, 0);
        }
        var model = new Image(canvas.getDisplay(), data);
        try {
            return Exports.paint(size.x + legend.getSize().x, size.y, gc -> {
                gc.drawImage(model, 0, 0, width, height, 0, 0, size.x, size.y);

                paintLegend(gc, size.x);
            });
        } finally {
            model.dispose();
        }
    }

    private void paint() {
        long start = System.nanoTime();
        draw();
        canvas.swapBuffers();
        drawingNanos = System.nanoTime() - start;
    }

    private void draw() {
        canvas.setCurrent();
        GL.setCapabilities(capabilities);
        Point size = canvas.getSize();
        if (picture != null && size.x > 0 && size.y > 0) {
            camera = fitted ? picture.fit(camera, size.x, size.y) : camera;
            new Renderer(picture, camera, pixel()).draw(size.x, size.y);
        }
    }

    private void paintLegend(GC gc, int left) {
        gc.setBackground(Palette.PAPER);
        gc.fillRectangle(left, 0, legend.getSize().x, legend.getSize().y);
        if (picture != null) {
            new LegendPainter(
                            new ScreenPen(gc, Shade.LIGHT),
                            new Rectangle(left, 0, legend.getSize().x, legend.getSize().y),
                            picture.scene())
                    .paint(true);
        }
    }

    /** Device pixels to a point. SWT's canvas on macOS has a surface of one pixel a point. */
    private float pixel() {
        return Util.isMac() ? 1 : canvas.getShell().getZoom() / 100f;
    }

    private void drag(Event event) {
        if (dragged == null
                || pressed != null && Math.hypot(event.x - pressed.x, event.y - pressed.y) <= LONGEST_CLICK) {
            return;
        }
        boolean orbits = (event.stateMask & (SWT.BUTTON1 | SWT.SHIFT)) == SWT.BUTTON1;
        int right = event.x - dragged.x;
        int down = event.y - dragged.y;
        turned |= orbits;
        move(orbits ? camera.orbit(right, down) : camera.pan(right, down));
        pressed = null;
        dragged = new Point(event.x, event.y);
    }

    private void release(Event event) {
        if (pressed != null && event.button == 1 && picture != null) {
            picked.accept(new Picking(picture, camera, right(event), down(event)).hit());
        }
        pressed = dragged = null;
    }

    private void move(Camera moved) {
        camera = moved;
        fitted = false;
        canvas.redraw();
    }

    private double right(Event event) {
        return event.x - canvas.getSize().x / 2.0;
    }

    private double down(Event event) {
        return event.y - canvas.getSize().y / 2.0;
    }
}
