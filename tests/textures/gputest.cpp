// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "support/error.h"
#include "tests/harness/harness.h"
#include "tests/textures/pictures.h"
#include "textures/gabor/drift.h"
#include "textures/gpu/backdroprenderer.h"
#include "textures/gpu/gpupainter.h"

#include <epoxy/egl.h>
#include <epoxy/gl.h>

#include <future>
#include <ranges>

using namespace Qt::StringLiterals;
using namespace Scenery;
using namespace Scenery::Testing;

class GpuTest : public QObject
{
    Q_OBJECT

    Profile m_profile;
    GpuPainter m_gpu{true};

    QImage painted(const BackdropDesign &design, QSize size, const BackdropView &view, const Tone &tone, GpuPainter::Mode mode)
    {
        QImage picture(size, QImage::Format_RGB32);
        m_gpu.paint(design, view, tone, rasterOf(picture), mode);
        return picture;
    }

private Q_SLOTS:
    void matchesTheCpu_data()
    {
        QTest::addColumn<BackdropStyle>("style");
        for (const BackdropStyle style : allBackdropStyles | std::views::filter(GpuPainter::hasShader)) {
            QTest::newRow(std::string(entryOf(style).name).c_str()) << style;
        }
    }

    void matchesTheCpu()
    {
        QFETCH(BackdropStyle, style);
        double worst = 0;
        for (Seed seed = 0; seed < 200; ++seed) {
            Random random(seed);
            const BackdropView view{1, random.uniform(0.4, 2), random.integer(-999, 999), random.integer(-999, 999)};
            const Tone tone = Tone::breeze(seed % 2);
            const QImage picture = painted({style, seed}, {64, 48}, view, tone, GpuPainter::Mode::Direct);
            worst = std::max(worst, meanDifference(picture, backdrop({style, seed}, {64, 48}, view, tone)));
        }
        qInfo("the worst picture differs by %.4f of 255", worst);
        QCOMPARE_LT(worst, 0.25);
    }

    void aStyleWithoutAShaderIsDrawnOnTheCpu()
    {
        QVERIFY(GpuPainter::hasShader(styleNamed("paper")) && GpuPainter::hasShader(styleNamed("flow")));
        const BackdropDesign design{styleNamed("grain"), 1};
        QVERIFY(!GpuPainter::hasShader(design.style));
        for (const auto mode : {GpuPainter::Mode::Direct, GpuPainter::Mode::PreRendered}) {
            QCOMPARE(painted(design, {64, 48}, {}, {}, mode), backdrop(design, {64, 48}));
        }
    }

    void bothModesAgree()
    {
        // Wider than a block, and in an order that would show a stale tile.
        const QSize size(1100, 40);
        for (const BackdropDesign &design : {BackdropDesign{styleNamed("paper"), 1}, {styleNamed("flow"), 1}, {styleNamed("flow"), 2}}) {
            for (const auto &[view, dark] : {std::pair{BackdropView{1, 0.6}, false}, {{1, 0.6, -5, 999}, false}, {{1, 0.6}, true}}) {
                const QImage picture = painted(design, size, view, Tone::breeze(dark), GpuPainter::Mode::PreRendered);
                QCOMPARE(picture, painted(design, size, view, Tone::breeze(dark), GpuPainter::Mode::Direct));
                QCOMPARE_LT(meanDifference(picture, backdrop(design, size, view, Tone::breeze(dark))), 0.25);
            }
        }
    }

    void gaborMatchesTheCpu()
    {
        constexpr PixelSize size{1050, 24};
        std::vector<float> value;
        std::vector<float> orientation;
        for (int i = 0; i < size.width * size.height; ++i) {
            value.push_back(i % size.width / (size.width - 1.0F));
            orientation.push_back(i * 1e-5F);
        }
        GaborDrift drift(size);
        for (const int number : {3, 4}) {
            drift.addLayer({number, std::sqrt(0.5)},
                           [number](std::complex<double> point) { return std::polar(20.0, (point.real() + number * point.imag()) / 150); });
        }
        for (const GaborView &view : {GaborView{}, {900, -4000.25, 12345.5}, {3, 0, 0, 7.5}}) {
            for (const GaborFields &fields :
                 {GaborFields{size, value, orientation}, {size, value}, {size, value, orientation, &drift}, {size, value, {}, &drift}}) {
                const std::vector<float> gpu = m_gpu.gaborTexture({}, view, fields);
                const std::vector<float> cpu = gaborTexture({}, view, fields);
                QVERIFY(std::ranges::equal(gpu, cpu, [](float a, float b) { return std::abs(a - b) < 1 / 255.0; }));
            }
        }
    }

    void theGpuThatDrivesADisplayIsChosen()
    {
        // As the kernel lays out /sys/class/drm.
        const auto card = [&](const QString &name, const QString &node, const QString &driver) {
            m_profile.write(u"drm/%1/device/drm/%2/dev"_s.arg(name, node), "");
            QVERIFY(QFile::link("../../drivers/"_L1 + driver, m_profile.path(u"drm/%1/device/driver"_s.arg(name))));
        };
        const auto chosenWith = [&](const QString &connector, const QByteArray &state) {
            m_profile.write(u"drm/%1/enabled"_s.arg(connector), state);
            const DisplayGpu gpu = displayGpu(m_profile.path(u"drm"_s)).value_or(DisplayGpu());
            return QString(gpu.renderNode + u' ' + gpu.driver).trimmed();
        };
        card(u"card0"_s, u"renderD128"_s, u"nvidia"_s);
        card(u"card1"_s, u"renderD129"_s, u"i915"_s);
        card(u"card2"_s, u"card2"_s, u"udl"_s);
        QCOMPARE(chosenWith(u"card0-HDMI-A-1"_s, "disabled\n"), QString());
        QCOMPARE(chosenWith(u"card2-DVI-I-1"_s, "enabled\n"), QString());
        QCOMPARE(chosenWith(u"card1-eDP-1"_s, "enabled\n"), u"/dev/dri/renderD129 i915"_s);
        QCOMPARE(chosenWith(u"card0-HDMI-A-1"_s, "enabled\n"), u"/dev/dri/renderD129 i915"_s);
        QCOMPARE(chosenWith(u"card1-eDP-1"_s, "disabled\n"), u"/dev/dri/renderD128 nvidia"_s);
    }

    void choiceIsFollowed()
    {
        QVERIFY(!BackdropRenderer(RendererChoice::Cpu).usesGpu());
        QVERIFY(BackdropRenderer(RendererChoice::Auto).device().find("llvmpipe") == std::string::npos);

        BackdropRenderer renderer(RendererChoice::Gpu);
        QVERIFY(renderer.usesGpu());
        QImage picture(300, 200, QImage::Format_RGB32);
        picture.fill(Qt::black);
        QImage expected = picture.copy();
        renderBackdrop({}, {}, {}, rasterOf(expected).part(10, 20, 100, 50));
        std::async(std::launch::async, [&] { renderer.render({}, {}, {}, rasterOf(picture).part(10, 20, 100, 50)); }).get();
        QCOMPARE_LT(meanDifference(picture, expected), 0.05);
    }

    /// libepoxy calls the driver through pointers, so a test can stand in for a faulty one.
    void wrongPixelsAreAFailure()
    {
        QImage picture(300, 200, QImage::Format_RGB32);
        BackdropRenderer trusted(RendererChoice::Gpu);
        trusted.render({}, {}, {}, rasterOf(picture));

        static const auto readPixels = epoxy_glReadPixels;
        const auto restore = qScopeGuard([] { epoxy_glReadPixels = readPixels; });
        // It leaves out the last row.
        epoxy_glReadPixels = [](GLint x, GLint y, GLsizei width, GLsizei height, GLenum format, GLenum type, void *pixels) {
            readPixels(x, y, width, height - 1, format, type, pixels);
        };
        BackdropRenderer fresh(RendererChoice::Gpu);
        for (BackdropRenderer *renderer : {&trusted, &fresh}) {
            picture.fill(Qt::black);
            QVERIFY_THROWS_EXCEPTION(Error, renderer->render({}, {}, {}, rasterOf(picture)));
            QVERIFY(renderer->problem().contains("other pixels"_L1));
        }
        const std::vector<float> value(4);
        QVERIFY_THROWS_EXCEPTION(Error, fresh.gaborTexture({}, {}, {{2, 2}, value}));
    }

    void aResetIsNoticed()
    {
        BackdropRenderer renderer(RendererChoice::Gpu);
        static int resets = 1;
        const auto restore = qScopeGuard([status = epoxy_glGetGraphicsResetStatusEXT] { epoxy_glGetGraphicsResetStatusEXT = status; });
        epoxy_glGetGraphicsResetStatusEXT = []() -> GLenum { return resets-- > 0 ? GL_UNKNOWN_CONTEXT_RESET : GL_NO_ERROR; };
        QImage picture(100, 50, QImage::Format_RGB32);
        renderer.render({}, {}, {}, rasterOf(picture)); // In a new context.
        QCOMPARE_LT(meanDifference(picture, backdrop({}, picture.size())), 0.25);

        resets = 100;
        QVERIFY_THROWS_EXCEPTION(Error, renderer.render({}, {}, {}, rasterOf(picture)));
        QVERIFY(renderer.problem().contains("reset"_L1));
    }

    /// Last, since it ends every context of the process.
    void aLostContextIsMadeAnew()
    {
        BackdropRenderer renderer(RendererChoice::Gpu);
        QImage picture(100, 50, QImage::Format_RGB32);
        renderer.render({}, {}, {}, rasterOf(picture));
        const QImage before = picture.copy();
        {
            const GlContext other(true);
            const GlContext::Current current(other);
            QVERIFY(eglTerminate(eglGetCurrentDisplay()));
        }
        picture.fill(Qt::black);
        renderer.render({}, {}, {}, rasterOf(picture));
        QVERIFY(renderer.usesGpu());
        QCOMPARE(picture, before);
    }
};

QTEST_GUILESS_MAIN(GpuTest)

#include "gputest.moc"
