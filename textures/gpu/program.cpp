// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "textures/gpu/program.h"

#include "support/error.h"

#include <KLocalizedString>

#include <epoxy/gl.h>

#include <array>
#include <bit>

namespace Scenery
{
namespace
{

constexpr const char *header = std::endian::native == std::endian::little ? "#version 300 es\n#define BYTE_SHIFTS uvec4(0, 8, 16, 24)\n"
                                                                          : "#version 300 es\n#define BYTE_SHIFTS uvec4(24, 16, 8, 0)\n";

/// One triangle that covers the viewport.
constexpr const char *vertexSource = "void main() { gl_Position = vec4(gl_VertexID == 1 ? 3 : -1, gl_VertexID == 2 ? 3 : -1, 0, 1); }";

void attach(GLuint program, GLenum stage, const char *source)
{
    const GLuint shader = glCreateShader(stage);
    const std::array parts{header, source};
    glShaderSource(shader, parts.size(), parts.data(), nullptr);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glDeleteShader(shader);
    GLint compiled = GL_FALSE;
    glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
    if (!compiled) {
        std::array<char, 1024> log{};
        glGetShaderInfoLog(shader, log.size(), nullptr, log.data());
        throw Error(i18n("the GPU's driver cannot compile a shader: %1", QString::fromUtf8(log.data())));
    }
}

}

Program::Program(const char *fragmentSource)
    : m_source(fragmentSource)
{
}

void Program::link()
{
    const GLuint program = glCreateProgram();
    attach(program, GL_VERTEX_SHADER, vertexSource);
    attach(program, GL_FRAGMENT_SHADER, m_source);
    glLinkProgram(program);
    GLint linked = GL_FALSE;
    glGetProgramiv(program, GL_LINK_STATUS, &linked);
    if (!linked) {
        std::array<char, 1024> log{};
        glGetProgramInfoLog(program, log.size(), nullptr, log.data());
        throw Error(i18n("the GPU's driver cannot link a shader: %1", QString::fromUtf8(log.data())));
    }
    m_program = program;
    glGenBuffers(1, &m_buffer);
    glUseProgram(m_program);
    int unit = 0;
    for (const char *sampler : {"inputs[0]", "inputs[1]", "inputs[2]", "words"}) {
        glUniform1i(glGetUniformLocation(m_program, sampler), unit++);
    }
}

void Program::use(std::span<const std::byte> uniforms)
{
    if (m_program == 0) {
        link();
    }
    glUseProgram(m_program);
    if (!uniforms.empty()) {
        glBindBufferBase(GL_UNIFORM_BUFFER, 0, m_buffer);
        glBufferData(GL_UNIFORM_BUFFER, uniforms.size(), uniforms.data(), GL_STREAM_DRAW);
    }
}

void Program::draw(PixelSize block, int cornerX, int cornerY, PixelSize tile) const
{
    glUniform2i(glGetUniformLocation(m_program, "corner"), cornerX, cornerY);
    glUniform2i(glGetUniformLocation(m_program, "tile"), tile.width, tile.height);
    glViewport(0, 0, block.width, block.height);
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

}
